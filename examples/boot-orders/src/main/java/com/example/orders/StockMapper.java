package com.example.orders;

import org.apache.ibatis.annotations.Insert;
import org.apache.ibatis.annotations.Mapper;
import org.apache.ibatis.annotations.Options;
import org.apache.ibatis.annotations.Param;
import org.apache.ibatis.annotations.Select;
import org.apache.ibatis.annotations.Update;

/** The stock, through MyBatis. */
@Mapper
public interface StockMapper {
    @Select("SELECT sku, price, available FROM article WHERE sku = #{sku}")
    Article find(String sku);

    @Update("UPDATE article SET available = available - #{quantity} WHERE sku = #{sku}")
    void take(@Param("sku") String sku, @Param("quantity") int quantity);

    @Update("UPDATE article SET available = available + #{quantity} WHERE sku = #{sku}")
    void putBack(@Param("sku") String sku, @Param("quantity") int quantity);

    @Insert("INSERT INTO movement (sku, quantity) VALUES (#{sku}, #{quantity})")
    @Options(useGeneratedKeys = true, keyProperty = "id")
    void insert(Movement movement);
}
